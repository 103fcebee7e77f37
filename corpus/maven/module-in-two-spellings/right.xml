<project><modules>
<module>a</module>
<module>./b/</module>
</modules></project>
