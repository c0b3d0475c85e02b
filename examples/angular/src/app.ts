import { Component, CUSTOM_ELEMENTS_SCHEMA, ElementRef, inject, viewChild, type DoCheck } from '@angular/core';
import type { ParticleEmitter } from 'particle-elements';
import 'particle-elements';
import { JETS } from './jets';

@Component({ selector: 'app-root', templateUrl: './app.component.html', schemas: [CUSTOM_ELEMENTS_SCHEMA] })
export class App implements DoCheck {
  protected rate = 120;
  protected size = '14 -> 4';
  protected status = 'Loading';
  protected readonly on: Record<string, boolean> = {
    rose: true,
    mint: true,
    sky: true,
    wind: false,
    paused: false,
    shown: true,
  };
  protected readonly switches = Object.keys(this.on);
  private readonly sparks = viewChild<ElementRef<ParticleEmitter>>('sparks');
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private checks = 0;

  protected get jets(): typeof JETS {
    return JETS.filter((jet) => this.on[jet.name]);
  }

  /** Counts change detections in `data-checks`, which stands still while the particles play. */
  ngDoCheck(): void {
    this.host.dataset['checks'] = String(++this.checks);
  }

  protected async burst(): Promise<void> {
    await this.sparks()?.nativeElement.emit(200);
    this.status = 'The burst has faded';
  }
}
