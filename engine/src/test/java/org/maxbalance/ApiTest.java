package org.maxbalance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxbalance.internal.advice.Finding;

/** The two public packages hold the API and nothing else. */
class ApiTest {
    private static final String[] PUBLIC_PACKAGES = {"org.maxbalance", "org.maxbalance.io"};
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.maxbalance");

    @Test
    void everyTypeInAPublicPackageIsPublic() {
        classes()
                .that()
                .resideInAnyPackage(PUBLIC_PACKAGES)
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(ENGINE);
    }

    @Test
    void noPublicMemberShowsAnInternalType() {
        List<JavaMember> members = ENGINE.stream()
                .filter(type -> List.of(PUBLIC_PACKAGES).contains(type.getPackageName()) && !type.isAnonymousClass())
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertFalse(members.isEmpty());
        for (JavaMember member : members) {
            for (JavaClass type : member.getAllInvolvedRawTypes()) {
                assertFalse(type.getName().contains(".internal."), member + " shows " + type);
            }
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(ENGINE);
    }

    @Test
    void everyFindingHasItsPublicCode() {
        assertEquals(Arrays.toString(Advice.Code.values()), Arrays.toString(Finding.Code.values()));
    }
}
