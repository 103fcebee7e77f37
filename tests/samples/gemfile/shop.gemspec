Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.metadata["rubygems_mfa_required"] = "true"
  spec.description = <<~TEXT
    A cart.
  TEXT
  spec.files = Dir["lib/**/*.rb"]

  spec.add_dependency "json", ">= 2.3", "< 3"
  spec.add_runtime_dependency(%q<logger>.freeze, ["~> 1.6"])
  spec.add_development_dependency "rake" if ENV["CI"]
end
