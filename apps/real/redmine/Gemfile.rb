# Debian's Gemfile finds its database driver in a file that only root and the web server may read.
eval_gemfile "/usr/share/redmine/Gemfile"
gem "sqlite3" unless dependencies.any? { |dependency| dependency.name == "sqlite3" }
