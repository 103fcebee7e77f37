gem "rake"
<<<<<<< left -- pleach: `json` would be declared twice
gem "json", "~> 2.0"
=======
>>>>>>> right
if RUBY_VERSION < "3"
<<<<<<< left -- pleach: `json` would be declared twice
=======
  gem "json", "~> 1.8"
>>>>>>> right
end
