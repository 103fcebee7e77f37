group :development do
  gem "rake"
<<<<<<< left -- pleach: `pry` would be declared twice
  gem "pry", "~> 0.14"
=======
>>>>>>> right
end

group :test do
  gem "minitest"
<<<<<<< left -- pleach: `pry` would be declared twice
=======
  gem "pry", "~> 0.13"
>>>>>>> right
end
