class Tool < Thor
  include Actions
  desc "build", "Builds it"
  def build; end
end
