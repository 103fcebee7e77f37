desc "Build it"
task :build do
  sh "make"
end
