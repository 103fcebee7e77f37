group :development do
  gem "rake"
  gem "pry", "~> 0.14"
end

group :test do
  gem "minitest"
end
