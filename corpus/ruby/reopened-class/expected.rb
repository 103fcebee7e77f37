class Job
  def run; end
end

class Job
  def stop; end
  def pause; end
  def resume; end
end
