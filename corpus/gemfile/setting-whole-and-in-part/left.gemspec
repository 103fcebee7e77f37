Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.metadata["rubygems_mfa_required"] = "true"
end
