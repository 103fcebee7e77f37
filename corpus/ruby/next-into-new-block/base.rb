jobs.each do |job|
  load(job)
  check(job)
  store(job)
end
