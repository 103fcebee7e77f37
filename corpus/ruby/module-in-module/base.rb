module Job
  def run
    step
  end

  def step
    1
  end
end
