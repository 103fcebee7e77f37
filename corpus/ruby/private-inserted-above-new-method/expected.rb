class Job
  def run
    step
  end

  def stop
    :stopped
  end

  private

  def step
    1
  end
end
