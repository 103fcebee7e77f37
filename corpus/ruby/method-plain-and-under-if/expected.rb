class Cart
  def size; 0; end
<<<<<<< left -- pleach: `pad` would be declared twice
  def pad; 1; end
=======
>>>>>>> right
  if RUBY_VERSION < "3"
<<<<<<< left -- pleach: `pad` would be declared twice
=======
    def pad; 2; end
>>>>>>> right
  end
end
