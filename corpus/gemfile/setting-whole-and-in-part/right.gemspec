Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.metadata = { "funding" => "none" }
end
