# Debian's Redmine, as an instance in the folder SITE_DATA. One process prepares and serves it, as Rails is slow to load.
require "fileutils"
require "json"

data = ENV.fetch("SITE_DATA")
FileUtils.mkdir_p(%w[config files log tmp public/plugin_assets].map { |folder| File.join(data, folder) })
FileUtils.cp(File.join(__dir__, "Gemfile.rb"), ENV.fetch("BUNDLE_GEMFILE"))
database = File.join(data, "site.sqlite3")
File.write(File.join(data, "config/database.yml"), {production: {adapter: "sqlite3", database: database, timeout: 10_000}}.to_json)

# Redmine has 300 migrations, so their result is kept for the next start.
empty = File.join(ENV.fetch("CACHE"), "redmine-#{Dir.children("/usr/share/redmine/db/migrate").max.to_i}.sqlite3")
FileUtils.cp(empty, database) if File.exist?(empty)

require "/usr/share/redmine/config/application"
Rails.application.config.before_initialize { |app| app.config.eager_load = false }
require "/usr/share/redmine/config/environment"

unless File.exist?(empty)
  ActiveRecord::Migration.verbose = false
  ActiveRecord::MigrationContext.new(["/usr/share/redmine/db/migrate"], ActiveRecord::SchemaMigration).migrate
  ActiveRecord::Base.descendants.each(&:reset_column_information)
  Redmine::DefaultData::Loader.load("en")
  FileUtils.mkdir_p(File.dirname(empty))
  FileUtils.cp(database, "#{empty}.#{Process.pid}")
  File.rename("#{empty}.#{Process.pid}", empty)
end

ActiveRecord::Base.transaction { load File.join(__dir__, "seed.rb") }

run Rails.application
