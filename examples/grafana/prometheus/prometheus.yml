global:
  scrape_interval: 15s

rule_files: [rules.yml]

alerting:
  alertmanagers:
    - static_configs:
        - targets: ["alertmanager:9093"]

scrape_configs:
  - job_name: collector
    # Keeps the apps' own `job` and `instance`, which the dashboard and the rules rely on.
    honor_labels: true
    static_configs:
      - targets: ["collector:8889"]
