export interface Provider {
  /** The value of `gen_ai.provider.name`. */
  readonly name: string;
  /** Tested against `hostname:port`, with the port left out when it is the scheme's own. */
  readonly host?: RegExp;
  /** Its id in the price catalog. Without one, a model is priced by its name and the cost is approximate. */
  readonly catalog?: string;
}

/** The first row whose host matches wins. */
export const PROVIDERS: readonly Provider[] = [
  { name: 'openai', host: /^(\w+\.)?api\.openai\.com$/, catalog: 'openai' },
  { name: 'anthropic', host: /^api\.anthropic\.com$|^aws-external-anthropic\..*\.api\.aws$/, catalog: 'anthropic' },
  { name: 'gcp.gemini', host: /^generativelanguage\.googleapis\.com$/, catalog: 'google' },
  { name: 'gcp.vertex_ai', host: /^([\w-]+-)?aiplatform\.([\w-]+\.rep\.)?googleapis\.com$/, catalog: 'google' },
];

export const providerAt = (host: string): Provider | undefined => PROVIDERS.find((row) => row.host?.test(host));

export const providerNamed = (name: string): Provider => PROVIDERS.find((row) => row.name === name) ?? { name };
