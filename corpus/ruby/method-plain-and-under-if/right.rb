class Cart
  def size; 0; end
  if RUBY_VERSION < "3"
    def pad; 2; end
  end
end
