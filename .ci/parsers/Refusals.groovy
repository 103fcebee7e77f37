// Prints a JSON object that says why Groovy's parser refuses each of the given files that it refuses.
import groovy.json.JsonOutput
import org.codehaus.groovy.control.CompilationFailedException
import org.codehaus.groovy.control.CompilationUnit
import org.codehaus.groovy.control.Phases

def refusals = [:]
for (file in args) {
    def unit = new CompilationUnit()
    unit.addSource('Build.groovy', new File(file).getText('UTF-8'))
    try {
        // The next phase would look for Gradle's classes.
        unit.compile(Phases.CONVERSION)
    } catch (CompilationFailedException error) {
        refusals[file] = error.message
    }
}
println JsonOutput.toJson(refusals)
