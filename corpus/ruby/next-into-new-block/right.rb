jobs.each do |job|
  load(job)
  check(job)
  next if job.done?
  store(job)
end
