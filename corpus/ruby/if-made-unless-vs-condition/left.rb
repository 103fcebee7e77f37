if ready
  start
end
stop unless done
