# Orders pairs of versions as RubyGems does.
$stdin.each_line do |line|
  pair = line.split
  puts pair.all? { Gem::Version.correct?(_1) } ? Gem::Version.new(pair[0]) <=> Gem::Version.new(pair[1]) : "x"
end
