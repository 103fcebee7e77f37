class Job
  def run
    step
  end

  def step
    1
  end

  def stop
    :stopped
  end
end
