production:
  adapter: sqlite3
  database: <%= File.join(ENV.fetch("SITE_DATA"), "site.sqlite3") %>
  timeout: 5000
