class Job
  def run
    step
  end

  def step
    1
  end

  private

  def stop
    :stopped
  end
end
