class Tool < Thor
  include Actions
  def root; end
  def build; end
end
