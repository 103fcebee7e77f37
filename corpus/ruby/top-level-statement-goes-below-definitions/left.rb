class App
  def self.run; end
end
App.run
