<project><modules>
<module>a</module>
</modules></project>
