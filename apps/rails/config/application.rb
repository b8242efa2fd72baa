require "logger"
require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"

module Blog
  class Application < Rails::Application
    config.load_defaults Rails::VERSION::STRING.to_f
    config.eager_load = false
    config.cache_classes = true
    config.cache_store = :memory_store
    config.logger = ActiveSupport::Logger.new($stdout)
    config.log_level = :info
    config.filter_parameters += [:password]

    # apps/sites/start.mjs makes the secret, and a folder with the database and the static files.
    config.secret_key_base = ENV.fetch("SECRET_KEY_BASE")
    config.middleware.insert_before 0, ActionDispatch::Static, File.join(ENV.fetch("SITE_DATA"), "public")
  end
end
