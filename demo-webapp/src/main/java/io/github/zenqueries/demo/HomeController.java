package io.github.zenqueries.demo;

import io.github.zenqueries.ZenPolicy;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class HomeController {
  private final ObjectProvider<ZenPolicy> policy;

  HomeController(ObjectProvider<ZenPolicy> policy) {
    this.policy = policy;
  }

  @GetMapping("/")
  String home() {
    return "home";
  }

  /** There is no policy under zen.enabled=false. */
  @GetMapping("/sites")
  String sites(Model model) {
    model.addAttribute("policy", policy.getIfAvailable(() -> ZenPolicy.builder().build()));
    return "sites";
  }
}
