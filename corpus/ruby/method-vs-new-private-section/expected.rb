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

  private

  def log
    2
  end
end
