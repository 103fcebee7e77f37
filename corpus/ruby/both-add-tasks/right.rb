desc "Build it"
task :build do
  sh "make"
end

desc "Tidy up"
task clean: :build do
  rm_rf "out"
end
