class Job
  def run
    step
  end

  private

  def step
    1
  end
end
