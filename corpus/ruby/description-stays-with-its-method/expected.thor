class Tool < Thor
  include Actions
  def root; end
  desc "build", "Builds it"
  def build; end
end
