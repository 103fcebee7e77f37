class Job
  def run; end
end

class Job
  def stop; end
  def pause; end
end
