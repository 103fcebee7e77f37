gem "rake"
if RUBY_VERSION < "3"
  gem "json", "~> 1.8"
end
