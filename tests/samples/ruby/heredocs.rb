def mail(name)
  send(<<~SUBJECT.strip, <<-'BODY', urgent: true)
    Hello #{name}
  SUBJECT
    end #{
  BODY
  log <<TEXT if verbose?
  TEXT
TEXT
  query(<<~SQL,
    select 1
  SQL
    name)
  <<~NOTE
    done
  NOTE
    .upcase
end

desc "Send it"
task mail: :environment do
  mail %q(a (nested) name) + `whoami`
end
