Gem::Specification.new do |spec|
  spec.name = "shop"
<<<<<<< left
  spec.license = "MIT"
=======
  spec.licenses = ["MIT", "Ruby"]
>>>>>>> right
end
