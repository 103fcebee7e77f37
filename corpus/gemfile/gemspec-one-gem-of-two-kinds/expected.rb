Gem::Specification.new do |spec|
  spec.name = "shop"

  spec.add_dependency "json", ">= 2"
<<<<<<< left
  spec.add_dependency "rake"
=======
  spec.add_development_dependency "rake"
>>>>>>> right
end
