if ready
  start
end
stop if !done
