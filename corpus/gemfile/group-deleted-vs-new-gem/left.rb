gem "rails"
