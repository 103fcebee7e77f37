gem "rake"
gem "json", "~> 2.0"
