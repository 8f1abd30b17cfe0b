route:
  receiver: pager
  group_by: [alertname, job, gen_ai_request_model]
  group_wait: 5s
  group_interval: 1m
  repeat_interval: 4h

receivers:
  # Replace this with your own Slack, PagerDuty or e-mail receiver.
  - name: pager
    webhook_configs:
      - url: http://pager:9095/alerts
