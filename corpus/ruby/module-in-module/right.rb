module Job
  def run
    step
  end

  def stop
    :stopped
  end

  def step
    1
  end
end
