desc "Build it"
task :build do
  sh "make"
end

desc "Test it"
task :test do
  sh "make check"
end
