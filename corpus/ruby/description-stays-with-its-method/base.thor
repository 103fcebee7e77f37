class Tool < Thor
  include Actions
  def build; end
end
