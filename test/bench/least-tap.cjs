// A yardstick: the least that any wire tap must do to make tokenwire's span and histogram points for a small JSON call.
// It checks nothing, prices nothing and judges nothing, so those values are constants.
const { subscribe, unsubscribe } = require('node:diagnostics_channel');
const { context } = require('@opentelemetry/api');

const SHARED = {
  'gen_ai.operation.name': 'chat',
  'gen_ai.provider.name': '127.0.0.1',
  'gen_ai.request.model': 'gpt-4o',
};
const SERVER = { 'server.address': '127.0.0.1', 'server.port': 40_000 };
const SERIES = { ...SHARED, 'gen_ai.response.model': 'gpt-4o-2024-08-06' };
const [AT_START, TIMED] = [SHARED, SERIES].map((attributes) => ({ ...attributes, ...SERVER }));
const [INPUT, OUTPUT] = ['input', 'output'].map((type) => ({ ...TIMED, 'gen_ai.token.type': type }));

exports.LeastTap = class {
  setTracerProvider(provider) {
    this.tracer = provider.getTracer('least');
  }

  setMeterProvider(provider) {
    const meter = provider.getMeter('least');
    for (const name of ['duration', 'tokens', 'utilization']) this[name] = meter.createHistogram(name);
  }

  enable() {
    this.disable();
    subscribe('undici:request:create', this.follow);
  }

  disable() {
    unsubscribe('undici:request:create', this.follow);
  }

  follow = ({ request }) => {
    const { onBodySent, onData, onComplete } = request;
    const call = { parent: context.active(), startTime: Date.now(), sent: '', received: '' };
    request.onBodySent = (chunk) => {
      call.sent += Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString();
      return onBodySent.call(request, chunk);
    };
    request.onData = (chunk) => {
      call.received += chunk.toString();
      return onData.call(request, chunk);
    };
    request.onComplete = (trailers) => {
      this.record(call);
      return onComplete.call(request, trailers);
    };
  };

  record({ parent, startTime, sent, received }) {
    const [asked, { id, model, service_tier, choices, usage }] = [JSON.parse(sent), JSON.parse(received)];
    this.tracer
      .startSpan('chat gpt-4o', { kind: 2, startTime, attributes: AT_START }, parent)
      .setAttributes({
        'gen_ai.request.max_tokens': asked.max_completion_tokens,
        'gen_ai.request.temperature': asked.temperature,
        'gen_ai.response.id': id,
        'gen_ai.response.model': model,
        'gen_ai.response.finish_reasons': [choices[0].finish_reason],
        'gen_ai.usage.input_tokens': usage.prompt_tokens,
        'gen_ai.usage.output_tokens': usage.completion_tokens,
        'gen_ai.usage.cache_read.input_tokens': usage.prompt_tokens_details.cached_tokens,
        'gen_ai.usage.reasoning.output_tokens': usage.completion_tokens_details.reasoning_tokens,
        'http.response.status_code': 200,
        'tokenwire.format': 'openai.chat',
        'tokenwire.service_tier': service_tier,
        'tokenwire.finish_reasons.raw': [choices[0].finish_reason],
        'tokenwire.usage.source': 'reported',
        'tokenwire.cost.usd': 0.005,
        'tokenwire.cost.source': 'calculated',
        'tokenwire.cost.approximate': true,
        'tokenwire.verdict': 'ok',
      })
      .end();
    this.duration.record((Date.now() - startTime) / 1000, TIMED);
    this.tokens.record(usage.prompt_tokens, INPUT);
    this.tokens.record(usage.completion_tokens, OUTPUT);
    this.utilization.record(usage.completion_tokens / asked.max_completion_tokens, SERIES);
  }
};
