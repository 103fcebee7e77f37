jobs.each do |job|
  3.times do
  load(job)
  check(job)
  store(job)
  end
end
