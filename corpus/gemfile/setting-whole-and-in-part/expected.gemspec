Gem::Specification.new do |spec|
  spec.name = "shop"
<<<<<<< left -- pleach: `spec.metadata` would be declared twice
  spec.metadata["rubygems_mfa_required"] = "true"
=======
  spec.metadata = { "funding" => "none" }
>>>>>>> right
end
