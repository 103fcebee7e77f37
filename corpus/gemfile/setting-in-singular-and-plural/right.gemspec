Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.licenses = ["MIT", "Ruby"]
end
