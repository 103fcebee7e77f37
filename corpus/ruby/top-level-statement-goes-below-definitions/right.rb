class App
  def self.run; end
end
class Plugin < App; end
