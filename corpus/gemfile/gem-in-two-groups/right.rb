group :development do
  gem "rake"
end

group :test do
  gem "minitest"
  gem "pry", "~> 0.13"
end
